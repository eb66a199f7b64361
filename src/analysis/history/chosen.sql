-- The calls that pass the filter. Every other query here follows this one, so its own parameters start at $9.
--
--   history_calls  a row for each call: when it was received, and keys for its priority, type and areas. -1 is none.
--
--   $1 the function's key, for the query that follows
--   $2 the priorities' keys, between commas   $3, $4 the first and last days, since 1970
--   $5 to $8 the keys of the type, agency, municipality and box. Null does not narrow.
WITH chosen_calls AS NOT MATERIALIZED (
  SELECT *
  FROM history_calls
  WHERE ($2::VARCHAR IS NULL OR list_contains(string_split($2, ',')::INTEGER[], priority_key))
    AND ($3::INTEGER IS NULL OR day BETWEEN $3::INTEGER AND $4::INTEGER)
    AND ($5::INTEGER IS NULL OR type_key = $5::INTEGER)
    AND ($6::INTEGER IS NULL OR agency_key = $6::INTEGER)
    AND ($7::INTEGER IS NULL OR municipality_key = $7::INTEGER)
    AND ($8::INTEGER IS NULL OR box_key = $8::INTEGER)
)
