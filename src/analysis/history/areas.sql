-- Each area's concurrent calls, and what its first due did about its calls.
--
--   history_due  for each call and function: 0 the first due took it, 1 was busy, 2 did not turn out, 3 was not sent,
--                and -1 not known. For each kind of area: 1 if an earlier call there was still open, and -1 not known.
--   $9           the kind of area
--   $10          the fewest calls that rank an area by its share; those with fewer come last
, placed AS (
  SELECT
    CASE $9::VARCHAR WHEN 'agency' THEN agency_key WHEN 'municipality' THEN municipality_key ELSE box_key END AS key,
    CASE $9::VARCHAR WHEN 'agency' THEN open_in_agency WHEN 'municipality' THEN open_in_municipality ELSE open_in_box END AS open,
    outcome
  FROM history_due
  JOIN chosen_calls USING (call_key)
  WHERE function_key = $1
)
SELECT
  key,
  count(*) AS calls,
  count(if(open >= 0, 1, NULL)) AS timed,
  count(if(open = 1, 1, NULL)) AS concurrent,
  count(if(outcome >= 0, 1, NULL)) AS judged,
  count(if(outcome = 0, 1, NULL)) AS took,
  count(if(outcome = 1, 1, NULL)) AS busy,
  count(if(outcome = 2, 1, NULL)) AS stayed,
  count(if(outcome = 3, 1, NULL)) AS notSent
FROM placed
GROUP BY key
ORDER BY judged < $10, took / nullif(judged, 0) NULLS LAST, calls DESC, key
