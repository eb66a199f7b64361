-- Each box's primary talkgroup: its own if it has one, else its home agency's, else the first ($1), which is assumed.
SELECT
  coalesce(nullif(boxes.talkgroup, ''), nullif(agencies.talkgroup, ''), $1) AS talkgroup,
  boxes.talkgroup = '' AND coalesce(agencies.talkgroup, '') = '' AS assumed
FROM boxes
LEFT JOIN (
  SELECT agency, arg_min(talkgroup, rowid) AS talkgroup FROM agencies WHERE talkgroup <> '' GROUP BY agency
) AS agencies USING (agency)
ORDER BY box_key
