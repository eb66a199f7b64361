-- Each interval's percentiles, and what was left out of it.
--
--   $9          a table of times: each call's first unit, the unit that completed its alarm, or every run
--   $10 to $15  the targets in seconds: handling, turnout for fire and EMS, travel, total for fire and EMS
--
-- An interval that is left out is -1 (a stamp is missing), -2 (zero or less) or -3 (over the limit).
-- A call has the unit -1 where the one that is wanted never arrived. quantile_disc is the value at rank ceil(p × n).
SELECT
  count(*) AS rows,
  count(if(unit_key < 0, 1, NULL)) AS unarrived,

  quantile_disc(if(handling > 0, handling, NULL), [0.5, 0.9])[1] AS handling_median,
  quantile_disc(if(handling > 0, handling, NULL), [0.5, 0.9])[2] AS handling_p90,
  count(if(handling > 0, 1, NULL)) AS handling_count,
  count(if(handling > 0 AND handling <= $10, 1, NULL)) AS handling_met,
  count(if(handling = -2, 1, NULL)) AS handling_zero,
  count(if(handling = -3, 1, NULL)) AS handling_over,

  quantile_disc(if(turnout > 0, turnout, NULL), [0.5, 0.9])[1] AS turnout_median,
  quantile_disc(if(turnout > 0, turnout, NULL), [0.5, 0.9])[2] AS turnout_p90,
  count(if(turnout > 0, 1, NULL)) AS turnout_count,
  count(if(turnout > 0 AND turnout <= if(is_ems, $12, $11), 1, NULL)) AS turnout_met,
  count(if(turnout = -2, 1, NULL)) AS turnout_zero,
  count(if(turnout = -3, 1, NULL)) AS turnout_over,

  quantile_disc(if(travel > 0, travel, NULL), [0.5, 0.9])[1] AS travel_median,
  quantile_disc(if(travel > 0, travel, NULL), [0.5, 0.9])[2] AS travel_p90,
  count(if(travel > 0, 1, NULL)) AS travel_count,
  count(if(travel > 0 AND travel <= $13, 1, NULL)) AS travel_met,
  count(if(travel = -2, 1, NULL)) AS travel_zero,
  count(if(travel = -3, 1, NULL)) AS travel_over,

  quantile_disc(if(total > 0, total, NULL), [0.5, 0.9])[1] AS total_median,
  quantile_disc(if(total > 0, total, NULL), [0.5, 0.9])[2] AS total_p90,
  count(if(total > 0, 1, NULL)) AS total_count,
  count(if(total > 0 AND total <= if(is_ems, $15, $14), 1, NULL)) AS total_met,
  count(if(total = -2, 1, NULL)) AS total_zero,
  count(if(total = -3, 1, NULL)) AS total_over
FROM query_table($9) AS times
JOIN chosen_calls USING (call_key)
WHERE times.function_key = $1 AND has_runs
