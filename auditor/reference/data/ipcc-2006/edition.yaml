title: 2006 IPCC Guidelines
