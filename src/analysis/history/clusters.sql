-- Calls by the cell of a grid that they are in, for a map. A call with no place has the cell -1.
SELECT round(avg(lon), 5) AS lon, round(avg(lat), 5) AS lat, count(*) AS calls
FROM history_first
JOIN chosen_calls USING (call_key)
WHERE function_key = $1 AND cell >= 0
GROUP BY cell
ORDER BY calls, cell
