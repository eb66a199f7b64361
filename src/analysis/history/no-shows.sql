-- How often each company was alerted, and how often none of its units left, by day and by night.
--
--   history_alerts  a row for each call and station that was sent to it. `stayed` is 1 where it did not turn out.
--
-- A company that goes on another vehicle has turned out, so the function chooses only the calls.
SELECT
  history_alerts.station_key AS key,
  count(if(is_night = 0, 1, NULL)) AS dayAlerts,
  count(if(is_night = 0 AND stayed, 1, NULL)) AS dayMissed,
  count(if(is_night = 1, 1, NULL)) AS nightAlerts,
  count(if(is_night = 1 AND stayed, 1, NULL)) AS nightMissed
FROM history_alerts
JOIN chosen_calls USING (call_key)
WHERE is_night >= 0 AND call_key IN (SELECT call_key FROM history_first WHERE function_key = $1)
GROUP BY key
ORDER BY avg(stayed) DESC, key
