-- One interval's percentiles, group by group.
--
--   $9 a table of times, as in intervals.sql   $10 the interval   $11, $12 its targets for fire and EMS   $13 the cut
, timed AS (
  SELECT
    CASE $13::VARCHAR
      WHEN 'agency' THEN agency_key
      WHEN 'station' THEN station_key
      WHEN 'unit' THEN unit_key
      WHEN 'box' THEN box_key
      WHEN 'municipality' THEN municipality_key
      WHEN 'type' THEN type_key
      WHEN 'hour' THEN hour
      WHEN 'month' THEN month
    END AS key,
    CASE $10::VARCHAR WHEN 'handling' THEN handling WHEN 'turnout' THEN turnout WHEN 'travel' THEN travel ELSE total END AS seconds,
    if(is_ems, $12, $11) AS target
  FROM query_table($9)
  JOIN chosen_calls USING (call_key)
  WHERE function_key = $1
)
SELECT
  key,
  count(*) AS count,
  quantile_disc(seconds, [0.5, 0.9])[1] AS median,
  quantile_disc(seconds, [0.5, 0.9])[2] AS p90,
  avg((seconds <= target)::INTEGER) AS within
FROM timed
WHERE seconds > 0
GROUP BY key
ORDER BY key < 0, key
