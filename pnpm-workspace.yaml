packages:
  - packages/*
  - apps/*
  - docs
  - packaging

# Lets `npm start` and `npm test` work on a fresh clone: pnpm installs before it runs a script.
verifyDepsBeforeRun: install
# Lets scripts set environment variables on Windows too.
shellEmulator: true
updateNotifier: false
ignoredBuiltDependencies:
  - "@prisma/engines"
  - bufferutil
  - esbuild
  - msw
  - prisma
  - sharp
  - workerd
  # Swagger UI brings this, which would report each install to its makers.
  - "@scarf/scarf"

catalog:
  "@base-ui/react": ^1.9.0
  "@hono/node-server": ^2.1.13
  "@seriousme/openapi-schema-validator": ^2.11.0
  "@electric-sql/pglite": ^0.6.3
  "@tanstack/react-query": ^5.108.9
  "@tanstack/react-router": ^1.171.0
  "@tanstack/react-table": ^9.3.1
  "@tanstack/react-table-8": npm:@tanstack/react-table@^8.21.3
  "@tanstack/react-virtual": ^3.15.4
  "@orpc/client": ^1.16.1
  "@orpc/server": ^1.16.1
  "@trpc/client": ^11.25.2
  "@trpc/react-query": ^11.25.2
  "@trpc/server": ^11.25.2
  "@trpc/tanstack-react-query": ^11.25.2
  "@testing-library/dom": ^10.4.1
  "@testing-library/react": ^16.3.3
  "@libsql/client": ^0.18.0
  "@types/d3-dsv": ^3.0.7
  "@types/pg": ^8.15.0
  "@types/react": ^19.2.0
  "@types/react-dom": ^19.2.0
  d3-dsv: ^3.0.1
  drizzle-orm: ^0.45.4
  # The other releases that the peer range promises. `vitest.config.ts` runs tests on them.
  drizzle-orm-0.44: npm:drizzle-orm@0.44.0
  drizzle-orm-1.0: npm:drizzle-orm@1.0.0-rc.6
  drizzle-zod: ^0.8.3
  fast-check: ^4.3.0
  happy-dom: ^21.0.4
  hono: ^4.13.27
  mongodb: ^7.10.1
  mongoose: ^9.0.0
  msw: ^2.15.0
  mysql2: ^3.27.0
  nuqs: ^2.10.3
  pg: ^8.23.1
  playwright-core: ^1.66.1
  react: ^19.3.1
  react-dom: ^19.3.1
  react-router: ^7.18.8
  superjson: ^2.2.7
  typescript: ^7.1.2
  vega-datasets: 3.3.1
  vite: ^8.4.4
  zod: ^4.6.7
