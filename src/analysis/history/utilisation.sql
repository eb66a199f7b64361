-- Each unit's time on calls. A unit is busy whatever the call, so of the filter only the dates narrow that.
-- The rest chooses the units: those with a run that passes it.
--
--   history_spells  for each run, its unit, its day, and the seconds that it added to the unit's time. -1 is left out.
, chosen_units AS (
  SELECT unit_key, count(*) AS chosen
  FROM history_every
  JOIN chosen_calls USING (call_key)
  WHERE function_key = $1
  GROUP BY unit_key
), totals AS (
  SELECT unit_key, count(*) AS runs, count(if(seconds >= 0, 1, NULL)) AS timed, sum(greatest(seconds, 0)) AS seconds
  FROM history_spells
  WHERE $3::INTEGER IS NULL OR day BETWEEN $3::INTEGER AND $4::INTEGER
  GROUP BY unit_key
)
SELECT unit_key AS key, chosen, runs, timed, seconds
FROM totals
JOIN chosen_units USING (unit_key)
ORDER BY seconds DESC, unit_key
