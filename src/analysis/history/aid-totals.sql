-- For each type, the calls in some agency's area that had a run, and those of them that had aid, or would by the cards.
, aided AS (
  SELECT call_key, max(sent) AS sent, max(implied) AS implied FROM history_aid WHERE function_key = $1 GROUP BY call_key
)
SELECT type_key AS type, count(*) AS calls, count(if(sent, 1, NULL)) AS sent, count(if(implied, 1, NULL)) AS implied
FROM chosen_calls
LEFT JOIN aided USING (call_key)
WHERE agency_key >= 0 AND call_key IN (SELECT call_key FROM history_first WHERE function_key = $1 AND has_runs)
GROUP BY type_key
