# A job on dated files, which hold the week from 6 July 2026:
#
#   dispatch daily templates/daily/week.yaml --date 2026-07-06 --through 2026-07-12
format: 1
system: fleet.yaml
demand: inbox/load.csv               # one long file; or one a day, as inbox/load-{date}.csv
availability: inbox/solar.csv        # a column for each unit; may be a list of files
outages: outages.csv
fuel_prices: inbox/prices.csv
time_zone: Europe/Berlin
reports: reports/week
solver: exact
compare: [qp, emga]
