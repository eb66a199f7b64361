-- Streets whose nearest station by road is not their box's first due, the most address-miles lost first.
--
--   misfit_places  each such place: its street and box, its nearest station, its weight, and how many miles farther
--                  the first due has to drive, which is infinite when it has no route
SELECT
  street_key AS street,
  box_key AS box,
  station_key AS station,
  sum(weight) AS demand,
  coalesce(sum(weight * extra_miles) FILTER (isfinite(extra_miles)), 0) AS lost,
  coalesce(max(extra_miles) FILTER (isfinite(extra_miles)), 0) AS worst,
  bool_or(isinf(extra_miles) AND weight > 0) AS unreached
FROM misfit_places
GROUP BY street_key, box_key, station_key
ORDER BY unreached DESC, lost DESC, street_key, box_key, station_key
