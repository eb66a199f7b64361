-- The demand that is reached, in $2 bins that are each $1 miles or minutes wide. The last holds all that is beyond it.
-- See score.sql for judged_places.
SELECT
  least(greatest(ceil(value / $1 - 1e-9) - 1, 0), $2 - 1) AS bin,
  sum(weight * covered) AS covered,
  sum(weight * (1 - covered)) AS uncovered
FROM judged_places
WHERE isfinite(value)
GROUP BY bin
