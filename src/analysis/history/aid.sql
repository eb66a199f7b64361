-- The calls on which each agency helped each other one. A call counts once for each agency, however many units went.
--
--   history_aid  a row for each call, function, and agency other than the call's own: whether it was sent, whether it
--                arrived, and whether the cards would have sent it with every unit at home.
SELECT giver, agency_key AS receiver, sum(sent) AS sent, sum(arrived) AS arrived, sum(implied) AS implied
FROM history_aid
JOIN chosen_calls USING (call_key)
WHERE function_key = $1 AND call_key IN (SELECT call_key FROM history_first WHERE function_key = $1)
GROUP BY giver, receiver
ORDER BY sent DESC, implied DESC, giver, receiver
