-- How well each area is covered.
--
--   judged_places  the demand: its area, its weight, its miles or minutes (infinite where it is never reached),
--                  and whether that is within its limit: 0 or 1, or under a fitted travel model the chance of it
--
-- A percentile is the least value that so much of the weight is at or under, to a hundredth.
WITH steps AS (
  SELECT
    area_key,
    round(value, 2) AS step,
    sum(weight) AS weight,
    sum(weight * covered) AS covered,
    arg_max(place_key, value) AS place_key
  FROM judged_places
  GROUP BY ALL
),
running AS (
  SELECT
    *,
    sum(weight) OVER (PARTITION BY area_key ORDER BY step) / sum(weight) OVER (PARTITION BY area_key) AS share
  FROM steps
)
SELECT
  area_key AS area,
  sum(weight) AS total,
  sum(covered) AS covered,
  min(step) FILTER (share >= 0.5 - 1e-9) AS median,
  min(step) FILTER (share >= 0.9 - 1e-9) AS p90,
  coalesce(sum(weight) FILTER (isinf(step)), 0) AS unreached,
  arg_max(place_key, step) FILTER (isfinite(step)) AS "worstPlace"
FROM running
GROUP BY area_key
ORDER BY area_key
