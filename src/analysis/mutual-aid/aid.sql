-- The aid that each agency gives to each other on a first alarm.
--
--   aid_boxes  each box's home agency, and the demand in it
--   aid_sent   the units that its card sends: their agency, function and road miles
--
-- Demand counts once for each agency that is called to it. Units count it once for each unit.
WITH calls AS (
  SELECT aid_sent.agency_key AS giver, aid_boxes.agency_key AS receiver, box_key, weight, count(*) AS units
  FROM aid_sent
  JOIN aid_boxes USING (box_key)
  WHERE aid_sent.agency_key <> aid_boxes.agency_key AND weight > 0
  GROUP BY ALL
)
SELECT giver, receiver, sum(weight) AS demand, sum(weight * units) AS units, count(*) AS boxes
FROM calls
GROUP BY giver, receiver
ORDER BY demand DESC, giver, receiver
