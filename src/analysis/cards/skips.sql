-- Where a chief's list sends a unit from much farther away than one that it leaves at home.
--
--   audited_units   each list (one function on one box's card) in rank order; no route is infinite miles
--     spare         0 for a unit that is mainly of another function which the card is also asked for
--   audited_counts  the totals that the box's responses ask of each list
--
-- $1 is how many miles closer a unit must be. Each list gives its worst count.
WITH ranked AS (
  SELECT *, min(rank) OVER (PARTITION BY list_key, station_key) AS station_rank
  FROM audited_units
),
by_count AS (
  SELECT
    list_key,
    asked,
    arg_max(rank, (miles, rank)) FILTER (rank <= asked) AS sent_rank,
    max(miles) FILTER (rank <= asked) AS sent_miles,
    -- Chiefs take one unit from a station on purpose, so a second unit there is not counted as skipped.
    arg_min(rank, (miles, rank)) FILTER (station_rank > asked AND spare = 1) AS skipped_rank,
    min(miles) FILTER (station_rank > asked AND spare = 1) AS skipped_miles
  FROM ranked
  JOIN audited_counts USING (list_key)
  GROUP BY list_key, asked
)
SELECT list_key AS list, asked, sent_rank AS sent, skipped_rank AS skipped
FROM by_count
WHERE isfinite(skipped_miles) AND round(sent_miles - skipped_miles, 6) >= $1
QUALIFY row_number() OVER (PARTITION BY list_key ORDER BY sent_miles - skipped_miles DESC, asked) = 1
ORDER BY round(sent_miles - skipped_miles, 6) DESC, list_key
