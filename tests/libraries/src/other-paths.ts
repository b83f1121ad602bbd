import { MikroORM } from '@mikro-orm/postgresql'
import type { Client } from '@snagline/core'
import { DefaultLogger } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import knex from 'knex'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import { Sequelize } from 'sequelize'
import { AdvancedConsoleLogger, DataSource } from 'typeorm'
import type { Row } from './engines/engine'
import { drizzleUsers, mikroUsers, sequelizeUsers, typeormUsers } from './models'
import { openPrisma } from './prisma'
import { SECRET, SECRET_NUMBER } from './secret'

interface Path {
  /** Logs a query or throws, and closes its connection. */
  run(url: string, log: (...values: unknown[]) => void): Promise<unknown>
  readable: string
}

const row = { email: 'ann', digest: SECRET }
const filter = { digest: SECRET }

/** As a console would: text first, then values. */
export const logTo =
  (client: Client) =>
  (...values: unknown[]) =>
    client.leaveBreadcrumb(typeof values[0] === 'string' ? String(values.shift()) : 'Log', {
      values,
    })

async function withTypeorm(url: string, use: (source: DataSource) => Promise<unknown>, logger?) {
  const source = new DataSource({
    type: 'postgres',
    url,
    poolSize: 1,
    entities: [typeormUsers()],
    logger,
  })
  return use(await source.initialize()).finally(() => source.destroy())
}

async function withMikro(clientUrl: string, use: (em) => Promise<unknown>, options = {}) {
  const orm = await MikroORM.init({
    clientUrl,
    entities: [mikroUsers],
    pool: { min: 0, max: 1 },
    ensureDatabase: false,
    ...options,
  })
  return use(orm.em.fork()).finally(() => orm.close())
}

function withKysely(connectionString: string, use: (db) => Promise<unknown>, log?) {
  const dialect = new PostgresDialect({ pool: new pg.Pool({ connectionString, max: 1 }) })
  const db = new Kysely<{ users: Row }>({ dialect, log })
  return use(db).finally(() => db.destroy())
}

function withPrisma(url: string, use: (db) => Promise<unknown>, options = {}) {
  const db = openPrisma(url, options)
  return use(db).finally(() => db.$disconnect())
}

function withSequelize(url: string, use: (users) => Promise<unknown>, options: object) {
  const db = new Sequelize(url, { pool: { max: 1 }, ...options })
  return use(sequelizeUsers(db)).finally(() => db.close())
}

/** Values also travel in mappers' own logs, and in errors that no engine had a part in. */
export const OTHER_PATHS: Record<string, Path> = {
  "TypeORM's log": {
    run(url, log) {
      const logger = new AdvancedConsoleLogger(true)
      Object.assign(logger, { writeLog: (_, { message, parameters }) => log(message, parameters) })
      return withTypeorm(url, (source) => source.manager.insert('users', { ...row }), logger)
    },
    readable: 'INSERT INTO "users"',
  },
  "Drizzle's log": {
    run(url, write) {
      const db = drizzle(url, { logger: new DefaultLogger({ writer: { write } }) })
      return db
        .insert(drizzleUsers)
        .values(row)
        .finally(() => db.$client.end())
    },
    readable: 'insert into "users" ("email", "digest"',
  },
  "Sequelize's log": {
    run: (url, log) =>
      withSequelize(
        url,
        (users) => users.create(row).then(() => users.findOne({ where: filter })),
        { logQueryParameters: true, logging: (sql) => log(sql) },
      ),
    readable: `"users"."digest" = '[REDACTED]' LIMIT 1`,
  },
  "Sequelize's log with its options, as console.log gets it": {
    run: (url, logging) =>
      withSequelize(
        url,
        (users) => users.create(row).then(() => users.findOne({ where: filter })),
        { logging },
      ),
    readable: 'INSERT INTO "users"',
  },
  "MikroORM's log, in colours": {
    run: (url, logger) =>
      withMikro(url, (em) => em.insert(mikroUsers, row), { logger, debug: true, colors: true }),
    readable: 'insert into "users"',
  },
  "knex's log": {
    run(connection, debug) {
      const db = knex({
        client: 'pg',
        connection,
        debug: true,
        log: { debug },
        pool: { min: 0, max: 1 },
      })
      return db('users')
        .insert(row)
        .finally(() => db.destroy())
    },
    readable: 'insert into "users"',
  },
  "Kysely's log": {
    run: (url, log) => withKysely(url, (db) => db.insertInto('users').values(row).execute(), log),
    readable: 'insert into "users"',
  },
  "Prisma's log": {
    run: (url, log) =>
      withPrisma(url, (db) => db.$on('query', log).user.create({ data: row }), {
        log: [{ level: 'query', emit: 'event' }],
      }),
    readable: 'INSERT INTO "public"."users"',
  },
  "Prisma's copy of wrong arguments": {
    run: (url) =>
      withPrisma(url, (db) =>
        db.user.findMany({
          where: {
            digest: { in: [SECRET] },
            email: SECRET_NUMBER,
            age: BigInt(SECRET_NUMBER),
            team: Buffer.from(SECRET),
          },
        }),
      ),
    readable: 'Argument `email`: Invalid value provided',
  },
  "Prisma's copy of wrong arguments, in colours": {
    run: (url) =>
      withPrisma(url, (db) => db.user.create({ data: filter }), { errorFormat: 'pretty' }),
    readable: 'is missing',
  },
  'a row that TypeORM does not find': {
    run: (url) =>
      withTypeorm(url, (source) => source.manager.findOneByOrFail('users', { team: SECRET })),
    readable: 'Could not find any entity of type "users"',
  },
  'a row that MikroORM does not find': {
    run: (url) => withMikro(url, (em) => em.findOneOrFail(mikroUsers, { team: SECRET })),
    readable: 'Users not found ({ team:',
  },
  'a row that Kysely does not find': {
    run: (url) =>
      withKysely(url, (db) =>
        db.selectFrom('users').selectAll().where('team', '=', SECRET).executeTakeFirstOrThrow(),
      ),
    readable: 'no result',
  },
  'a value that Sequelize cannot write': {
    run: (url) =>
      withSequelize(url, (users) => users.create({ email: {}, digest: SECRET }), {
        logging: false,
      }),
    readable: 'email cannot be an array or an object',
  },
}
