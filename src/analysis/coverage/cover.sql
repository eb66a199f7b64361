-- Who has cover from function $1, with every unit at home and now.
--
--   demand_groups  demand that the same stations can cover, and its weight
--   group_cover    those stations: the ones within the limit, or the nearest N
--   busy_units     the units that are not available
--
-- Demand is in the gap when it is covered with every unit at home, and is not covered now.
WITH posts AS (
  SELECT station_key, bool_or(busy_units.unit_key IS NULL) AS has_unit
  FROM units
  LEFT JOIN busy_units ON busy_units.unit_key = units.unit_key
  WHERE function = $1
  GROUP BY station_key
),
cover AS (
  SELECT group_key, bool_or(has_unit) AS covered_now
  FROM group_cover
  JOIN posts USING (station_key)
  GROUP BY group_key
)
SELECT
  CASE covered_now WHEN true THEN 'covered' WHEN false THEN 'gap' ELSE 'never' END AS state,
  sum(weight) OVER (PARTITION BY covered_now) AS "stateWeight",
  sum(road_miles) OVER (PARTITION BY covered_now) AS "stateRoadMiles"
FROM demand_groups
LEFT JOIN cover USING (group_key)
ORDER BY group_key
