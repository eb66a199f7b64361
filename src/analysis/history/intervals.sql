-- Each interval's percentiles, and what was left out of it.
--
--   $9          a table of times: each call's first unit, the unit that completed its alarm, or every run
--   $10 to $15  the targets in seconds: handling, turnout for fire and EMS, travel, total for fire and EMS
--
-- An interval that is left out is -1 (a stamp is missing), -2 (zero or less), -3 (over the limit) or -4 (no arrival).
-- A percentile is the value at rank ceil(p × n). Counting the rows at each second first is quicker than sorting them.
, times AS MATERIALIZED (
  SELECT handling, turnout, travel, total, is_ems
  FROM query_table($9)
  JOIN chosen_calls USING (call_key)
  WHERE function_key = $1 AND has_runs
), tallies AS (
  SELECT 'handling' AS name, handling AS seconds, $10 AS target, count(*) AS n FROM times GROUP BY handling
  UNION ALL SELECT 'turnout', turnout, if(is_ems, $12, $11), count(*) FROM times GROUP BY turnout, is_ems
  UNION ALL SELECT 'travel', travel, $13, count(*) FROM times GROUP BY travel
  UNION ALL SELECT 'total', total, if(is_ems, $15, $14), count(*) FROM times GROUP BY total, is_ems
), ranked AS (
  SELECT
    *,
    sum(if(seconds > 0, n, 0)::DOUBLE) OVER (PARTITION BY name ORDER BY seconds) AS rank,
    sum(if(seconds > 0, n, 0)::DOUBLE) OVER (PARTITION BY name) AS kept
  FROM tallies
)
SELECT
  name,
  sum(n) AS rows,
  max(kept) AS count,
  min(seconds) FILTER (seconds > 0 AND 100 * rank >= 50 * kept) AS median,
  min(seconds) FILTER (seconds > 0 AND 100 * rank >= 90 * kept) AS p90,
  sum(if(seconds BETWEEN 1 AND target, n, 0)) / nullif(max(kept), 0) AS within,
  sum(if(seconds = -1, n, 0)) AS missing,
  sum(if(seconds = -2, n, 0)) AS zeroOrLess,
  sum(if(seconds = -3, n, 0)) AS overLimit,
  sum(if(seconds = -4, n, 0)) AS noArrival
FROM ranked
GROUP BY name
