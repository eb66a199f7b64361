-- How many runs each unit made.
SELECT unit_key AS unit, count(*) AS runs
FROM history_every
JOIN chosen_calls USING (call_key)
WHERE function_key = $1
GROUP BY unit_key
ORDER BY runs DESC, unit_key
