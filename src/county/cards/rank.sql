-- Run cards: the chief's listed units first, in the chief's order, then every other unit of the function by road miles,
-- or by expected arrival if the plan chooses that.
--
--   card_candidates  for each list (one function on one box's card), the listed units and the nearest others
--     listed_rank    the chief's order; units that are not listed all have one value, above any other
--     measure        road miles, or minutes with turnout. Infinite for a listed unit with no route; other units with
--                    no route are never candidates
--     unit_key       in natural order of name
--
-- A unit's rank is its place among the rows of its list. A plain sort takes under half the time of row_number().
SELECT candidate_key AS candidate
FROM card_candidates
-- Rounding keeps the last bits of a sum from deciding a tie.
ORDER BY list_key, listed_rank, round(measure, 6), unit_key
