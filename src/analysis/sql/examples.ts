export const SQL_EXAMPLES: readonly { title: string; sql: string }[] = [
  {
    title: 'Boxes farthest from their first-due engine',
    sql: `SELECT box, unit, miles
FROM cards
WHERE function = 'Engine' AND rank = 1
ORDER BY miles DESC NULLS FIRST`,
  },
  {
    title: 'Cards that pass over a closer engine',
    sql: `SELECT box,
  first(unit ORDER BY rank) AS first_due,
  arg_min(unit, miles) AS closest,
  round(first(miles ORDER BY rank) - min(miles), 2) AS extra_miles
FROM cards
WHERE function = 'Engine'
GROUP BY box
HAVING extra_miles > 0
ORDER BY extra_miles DESC`,
  },
  {
    title: 'Demand over 5 miles from any station',
    sql: `SELECT number, street, municipality, miles, lon, lat
FROM demand
WHERE miles > 5 OR miles IS NULL
ORDER BY miles DESC NULLS FIRST`,
  },
  {
    title: 'Share within 1.5 miles of a station, by municipality',
    sql: `SELECT municipality,
  round(sum(weight)) AS demand,
  round(100 * sum(if(miles <= 1.5, weight, 0)) / sum(weight), 1) AS percent
FROM demand
GROUP BY municipality
ORDER BY percent`,
  },
  {
    title: 'Demand that each station is closest to',
    sql: `SELECT station, round(sum(weight)) AS demand, max(miles) AS farthest_miles
FROM demand
GROUP BY station
ORDER BY demand DESC`,
  },
  {
    title: 'Boxes with fewer than two stations within 5 miles',
    sql: `SELECT box, count(*) FILTER (miles <= 5) AS stations, min(miles) AS nearest_miles
FROM miles
GROUP BY box
HAVING stations < 2
ORDER BY stations, nearest_miles DESC`,
  },
  {
    title: 'Boxes whose first-due engine is another agency’s',
    sql: `SELECT box, boxes.agency AS home_agency, unit, cards.agency AS unit_agency
FROM cards
JOIN boxes USING (box)
WHERE function = 'Engine' AND rank = 1 AND cards.agency <> boxes.agency`,
  },
  {
    title: 'Streets that the guide divides between boxes',
    sql: `SELECT street, community, string_agg(DISTINCT box, ', ' ORDER BY box) AS boxes
FROM guide
GROUP BY street, community
HAVING count(DISTINCT box) > 1
ORDER BY street, community`,
  },
  {
    title: 'The first unit’s recorded travel to emergencies, by box',
    sql: `SELECT box, count(travel) AS n,
  quantile_disc(travel, 0.5) AS median_seconds,
  quantile_disc(travel, 0.9) AS p90_seconds
FROM runs
JOIN calls USING (call)
WHERE first_unit = 1 AND emergency = 1
GROUP BY box
HAVING n >= 20
ORDER BY p90_seconds DESC`,
  },
];
