-- Late calls by cause and by the cell of a grid, for a map.
SELECT cause, round(avg(lon), 5) AS lon, round(avg(lat), 5) AS lat, count(*) AS calls
FROM history_late
JOIN chosen_calls USING (call_key)
WHERE function_key = $1 AND cause >= 0 AND cell >= 0
GROUP BY cell, cause
ORDER BY calls DESC, cell, cause
