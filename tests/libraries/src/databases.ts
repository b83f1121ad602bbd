import { MikroORM } from '@mikro-orm/postgresql'
import { drizzle } from 'drizzle-orm/node-postgres'
import knex from 'knex'
import { Kysely, MysqlDialect, PostgresDialect, sql } from 'kysely'
import { MongoClient } from 'mongodb'
import mongoose from 'mongoose'
import { createPool } from 'mysql2'
import { createConnection } from 'mysql2/promise'
import pg from 'pg'
import postgresJs from 'postgres'
import { Sequelize } from 'sequelize'
import { DataSource } from 'typeorm'
import type { Engine, Row } from './engines/engine'
import { mongo } from './engines/mongo'
import { mysql } from './engines/mysql'
import { postgres } from './engines/postgres'
import { openSqlite, sqlite } from './engines/sqlite'
import { drizzleUsers, mikroUsers, sequelizeUsers, typeormUsers } from './models'
import { openPrisma } from './prisma'

export interface Connection {
  insert(row: Row): unknown
  run?(sql: string): unknown
  close(): unknown
}

export interface Database {
  name: string
  engine: Engine
  open(url: string): Connection | Promise<Connection>
  /** Its errors hold the values that were bound, or the statement with them in it. */
  tellsValues?: boolean
}

const insertOf = (row: Row, place: (index: number) => string): string =>
  `insert into users (${Object.keys(row)}) values (${Object.keys(row).map((_, index) => place(index))})`

function viaKnex(options: object): Connection {
  const db = knex({ pool: { min: 0, max: 1 }, ...options })
  return {
    insert: (row) => db('users').insert(row),
    run: (text) => db.raw(text),
    close: () => db.destroy(),
  }
}

function viaKysely(dialect): Connection {
  const db = new Kysely<{ users: Row }>({ dialect })
  return {
    insert: (row) => db.insertInto('users').values(row).execute(),
    run: (text) => sql.raw(text).execute(db),
    close: () => db.destroy(),
  }
}

async function viaTypeorm(options): Promise<Connection> {
  const source = await new DataSource({ ...options, entities: [typeormUsers()] }).initialize()
  return {
    insert: (row) => source.manager.insert('users', { ...row }),
    run: (text) => source.query(text),
    close: () => source.destroy(),
  }
}

function viaSequelize(url: string, method: 'create' | 'bulkCreate', options = {}): Connection {
  const db = new Sequelize(url, { logging: false, pool: { max: 1 }, ...options })
  const users = sequelizeUsers(db)
  return {
    insert: (row) => users[method](method === 'create' ? row : [row]),
    run: (text) => db.query(text),
    close: () => db.close(),
  }
}

/** A library joins with one row. It then meets every refusal of its engine, on every way to an event. */
export const DATABASES: Database[] = [
  {
    name: 'pg',
    engine: postgres,
    open(connectionString) {
      const pool = new pg.Pool({ connectionString, max: 1 })
      return {
        insert: (row) =>
          pool.query(
            insertOf(row, (index) => `$${index + 1}`),
            Object.values(row),
          ),
        run: (text) => pool.query(text),
        close: () => pool.end(),
      }
    },
  },
  {
    name: 'postgres.js',
    engine: postgres,
    tellsValues: true,
    open(url) {
      const db = postgresJs(url, { max: 1, debug: () => {}, prepare: false })
      return {
        insert: (row) => db`insert into users ${db(row as never)}`,
        run: (text) => db.unsafe(text),
        close: () => db.end(),
      }
    },
  },
  {
    name: 'Drizzle',
    engine: postgres,
    tellsValues: true,
    open(connectionString) {
      const db = drizzle({ connection: { connectionString, max: 1 } })
      return {
        insert: (row) => db.insert(drizzleUsers).values(row),
        run: (text) => db.execute(text),
        close: () => db.$client.end(),
      }
    },
  },
  {
    name: 'Prisma',
    engine: postgres,
    open(url) {
      const db = openPrisma(url)
      return {
        insert: (data) => db.user.create({ data }),
        run: (text) => db.$executeRawUnsafe(text),
        close: () => db.$disconnect(),
      }
    },
  },
  {
    name: 'MikroORM',
    engine: postgres,
    tellsValues: true,
    async open(clientUrl) {
      const orm = await MikroORM.init({
        clientUrl,
        entities: [mikroUsers],
        pool: { min: 0, max: 1 },
        ensureDatabase: false,
      })
      return {
        insert: (row) => orm.em.fork().insert(mikroUsers, row),
        run: (text) => orm.em.execute(text),
        close: () => orm.close(),
      }
    },
  },
  {
    name: 'knex on Postgres',
    engine: postgres,
    open: (connection) => viaKnex({ client: 'pg', connection }),
  },
  {
    name: 'Kysely on Postgres',
    engine: postgres,
    open: (connectionString) =>
      viaKysely(new PostgresDialect({ pool: new pg.Pool({ connectionString, max: 1 }) })),
  },
  {
    name: 'TypeORM on Postgres',
    engine: postgres,
    tellsValues: true,
    open: (url) => viaTypeorm({ type: 'postgres', url, poolSize: 1 }),
  },
  {
    name: 'Sequelize on Postgres',
    engine: postgres,
    tellsValues: true,
    open: (url) => viaSequelize(url, 'create'),
  },
  {
    name: 'mysql2',
    engine: mysql,
    tellsValues: true,
    async open(url) {
      const db = await createConnection(url)
      return {
        insert: (row) => db.query('insert into users set ?', [row]),
        run: (text) => db.query(text),
        close: () => db.destroy(),
      }
    },
  },
  {
    name: 'knex on MySQL',
    engine: mysql,
    tellsValues: true,
    open: (connection) => viaKnex({ client: 'mysql2', version: '8.0.36', connection }),
  },
  {
    name: 'Kysely on MySQL',
    engine: mysql,
    tellsValues: true,
    open: (url) => viaKysely(new MysqlDialect({ pool: createPool(url) as never })),
  },
  {
    name: 'Sequelize on MySQL',
    engine: mysql,
    tellsValues: true,
    open: (url) => viaSequelize(url, 'bulkCreate', { databaseVersion: '8.0.36' }),
  },
  {
    name: 'sql.js',
    engine: sqlite,
    async open() {
      const db = await openSqlite()
      return {
        insert: (row) =>
          db.run(
            insertOf(row, () => '?'),
            Object.values(row),
          ),
        run: (text) => db.exec(text),
        close: () => db.close(),
      }
    },
  },
  {
    name: 'TypeORM on SQLite',
    engine: sqlite,
    tellsValues: true,
    open: async () => viaTypeorm({ type: 'sqljs', database: (await openSqlite()).export() }),
  },
  {
    name: 'MongoDB',
    engine: mongo,
    open(url) {
      const client = new MongoClient(url)
      return {
        insert: (row) =>
          client
            .db()
            .collection('users')
            .insertOne({ ...row }),
        close: () => client.close(),
      }
    },
  },
  {
    name: 'MongoDB in bulk',
    engine: mongo,
    tellsValues: true,
    open(url) {
      const client = new MongoClient(url)
      return {
        insert: (row) =>
          client
            .db()
            .collection('users')
            .insertMany([{ ...row }]),
        close: () => client.close(),
      }
    },
  },
  {
    name: 'Mongoose in bulk',
    engine: mongo,
    tellsValues: true,
    async open(url) {
      const db = await mongoose
        .createConnection(url, { autoCreate: false, autoIndex: false })
        .asPromise()
      const User = db.model('User', new mongoose.Schema({ email: String, digest: String }))
      return { insert: (row) => User.insertMany([row]), close: () => db.close() }
    },
  },
]
