-- Calls by hour of the week, and by type. A row has one or the other, and NULL for the rest.
SELECT weekday, hour, type_key AS type, count(*) AS calls
FROM history_first
JOIN chosen_calls USING (call_key)
WHERE function_key = $1
GROUP BY GROUPING SETS ((weekday, hour), (type_key))
ORDER BY calls DESC, type, weekday, hour
