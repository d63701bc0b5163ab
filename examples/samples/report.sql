/* Totals by customer /* of this year only */ */
Select name, sum(total)::numeric AS "Total in €"
FROM orders
where note <> $note$it's $$ free$note$ and year >= $1
group by name; -- largest first
