-- Each zone's load, and the part of it whose first alarm has a unit that must switch talkgroup.
--
--   zone_boxes     each box's primary talkgroup, addresses, demand, calls and load
--   zone_agencies  each agency's primary talkgroup, and its number of stations
--   zone_alarms    the agencies on each box's first alarm: one alarm for the day, and one for the night
WITH alarms AS (
  SELECT box_key, bool_or(zone_agencies.talkgroup <> zone_boxes.talkgroup) AS switches
  FROM zone_alarms
  JOIN zone_boxes USING (box_key)
  JOIN zone_agencies USING (agency)
  GROUP BY box_key, alarm_key
),
switching AS (
  -- Day and night are twelve hours each.
  SELECT box_key, count(*) FILTER (switches) / 2 AS share FROM alarms GROUP BY box_key
),
stations AS (
  SELECT talkgroup, sum(stations) AS stations FROM zone_agencies GROUP BY talkgroup
)
SELECT
  talkgroup,
  sum(addresses) AS addresses,
  sum(demand) AS demand,
  sum(calls) AS calls,
  coalesce(any_value(stations), 0) AS stations,
  sum(load) AS load,
  sum(load * coalesce(share, 0)) AS "switchingLoad"
FROM zone_boxes
LEFT JOIN switching USING (box_key)
LEFT JOIN stations USING (talkgroup)
GROUP BY talkgroup
