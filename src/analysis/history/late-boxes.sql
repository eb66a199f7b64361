-- Each box's calls that have a total time: those on time under the cause -1, and the late ones by cause.
SELECT box_key AS box, cause, count(*) AS calls
FROM history_late
JOIN chosen_calls USING (call_key)
WHERE function_key = $1 AND over_by >= 0 AND box_key >= 0
GROUP BY box_key, cause
ORDER BY calls DESC, box_key, cause
