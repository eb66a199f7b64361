-- Agencies that a neighbour never calls, though they have a unit at least $1 miles closer to one of its boxes than a
-- unit of the same function that is sent. See aid.sql for aid_boxes and aid_sent.
--
--   aid_nearby  each box's closest available units: their agency, function and road miles
WITH called AS (
  SELECT DISTINCT aid_sent.agency_key AS neighbour, aid_boxes.agency_key AS agency
  FROM aid_sent
  JOIN aid_boxes USING (box_key)
),
closer AS (
  SELECT
    aid_nearby.agency_key AS neighbour,
    aid_boxes.agency_key AS agency,
    box_key,
    weight,
    max(aid_sent.miles - aid_nearby.miles) AS saved,
    arg_max(aid_nearby.unit, aid_sent.miles - aid_nearby.miles) AS unit,
    arg_max(aid_sent.unit, aid_sent.miles - aid_nearby.miles) AS than
  FROM aid_nearby
  JOIN aid_sent USING (box_key, function)
  JOIN aid_boxes USING (box_key)
  WHERE aid_nearby.miles + $1 <= aid_sent.miles AND isfinite(aid_sent.miles) AND weight > 0
  GROUP BY ALL
)
SELECT
  neighbour,
  agency,
  sum(weight) AS demand,
  count(*) AS boxes,
  arg_max(box_key, saved) AS box,
  arg_max(unit, saved) AS unit,
  arg_max(than, saved) AS than,
  max(saved) AS "milesCloser"
FROM closer
ANTI JOIN called USING (neighbour, agency)
WHERE neighbour <> agency
GROUP BY neighbour, agency
ORDER BY demand DESC, agency, neighbour
