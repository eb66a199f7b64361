-- The gap in each of some scenarios: demand that is covered with every unit at home, and is not covered now.
--
--   cover_groups  demand that the same posts cover. A post is one function at one station.
--                 home_posts counts those of its posts that are staffed with every unit at home, and is never 0
--   cover_posts   the posts of each group: the stations within the limit, or the nearest N with the function
--   post_changes  -1 for a post that has been emptied, and +1 for one that a moved unit has opened
--
-- Only the groups that a change touches are looked at, so the cost follows the fire and not the county.
WITH touched AS (
  SELECT scenario, group_key, sum(change) AS change
  FROM post_changes
  JOIN cover_posts USING (post_key)
  GROUP BY scenario, group_key
)
SELECT scenario, function_key AS "function", sum(weight) AS demand, sum(road_miles) AS "roadMiles", list(group_key) AS groups
FROM touched
JOIN cover_groups USING (group_key)
WHERE home_posts + change = 0
GROUP BY scenario, function_key
