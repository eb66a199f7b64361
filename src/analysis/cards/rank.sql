-- Run cards: the chief's listed units first, in the chief's order, then every other unit of the function by road miles.
--
--   wanted_cards  the cards to rank: a place (a box), and the chief's card that it uses, or -1
--   place_miles   miles from each station to each place that it can reach, for each set of closed roads
--   closures      the set of closed roads that each function drives by
--   listed_units  the chiefs' lists
--
-- $1 is the depth. A chief's list is kept whole, however long.
WITH listed AS (
  SELECT wanted_key, place_key, function, unit_key, station_key, listed_rank
  FROM wanted_cards
  JOIN listed_units USING (card_key)
),
candidates AS (
  SELECT wanted_key, function, unit_key, miles, listed_rank
  FROM listed
  JOIN closures USING (function)
  LEFT JOIN place_miles USING (place_key, station_key, closure_key)

  UNION ALL

  -- A unit with no route has no row in place_miles, so it is never added.
  SELECT wanted_key, function, unit_key, miles, NULL AS listed_rank
  FROM units
  JOIN closures USING (function)
  JOIN place_miles USING (station_key, closure_key)
  JOIN wanted_cards USING (place_key)
  ANTI JOIN listed USING (wanted_key, function, unit_key)
)
SELECT
  wanted_key AS wanted,
  function,
  row_number() OVER (
    PARTITION BY wanted_key, function
    -- Rounding keeps the last bits of a sum from deciding a tie. Unit keys are in natural order of name.
    ORDER BY listed_rank NULLS LAST, round(miles, 6), unit_key
  ) AS rank,
  unit_key AS unit,
  miles,
  listed_rank IS NOT NULL AS listed
FROM candidates
QUALIFY rank <= $1 OR listed
ORDER BY wanted, function, rank
