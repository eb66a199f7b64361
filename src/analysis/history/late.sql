-- Late calls by their main cause.
--
--   history_late  for each call and function, the seconds by which its first unit missed the total's target: 0 is on
--                 time, and -1 has no total. `cause` is -1 unless it was late. `passed_over` is 1 where the unit that
--                 came was too far, though the first due was not.
SELECT
  if(over_by < 0, -2, cause) AS key,
  count(*) AS calls,
  quantile_disc(over_by, 0.5) AS medianOver,
  sum(passed_over) AS passedOver
FROM history_late
JOIN chosen_calls USING (call_key)
WHERE function_key = $1
GROUP BY key
ORDER BY calls DESC, key
