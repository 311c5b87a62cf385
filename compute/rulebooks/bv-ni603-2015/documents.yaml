documents:
  wave-record: {title: Wave record of the site, clause: "Ch 1 Sec 3 [2.3.2]", purpose: information, discipline: metocean, data: record}
