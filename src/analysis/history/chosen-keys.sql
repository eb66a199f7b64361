-- The calls themselves. DuckDB wants every parameter used, and the function's key does not narrow them.
SELECT call_key FROM chosen_calls WHERE $1::INTEGER IS NOT NULL
