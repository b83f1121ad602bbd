import initSqlJs from 'sql.js'
import { SECRET } from '../secret'
import type { Engine } from './engine'

export async function openSqlite() {
  const { Database } = await initSqlJs()
  return new Database().run(`
    create table users (id integer primary key, email text not null, digest text, invite text unique, device text, age int, team text);
    insert into users (email, invite) values ('first', '${SECRET}');
  `)
}

export const sqlite: Engine = {
  start: async () => ({ url: ':memory:', stop() {} }),
  echoes: 'a JSON path',
  refusals: {
    'a null': { row: { digest: SECRET }, readable: ['NOT NULL constraint failed: users.email'] },
    'a duplicate': {
      row: { email: 'ann', invite: SECRET },
      readable: ['UNIQUE constraint failed: users.invite'],
    },
    'a syntax error at a literal': {
      sql: `select id from users where email = 'a' '${SECRET}'`,
      readable: ['syntax error'],
    },
    'an unclosed literal': {
      sql: `select id from users where email = '${SECRET}`,
      readable: ['unrecognized token'],
    },
    'a JSON path': { sql: `select json_extract('{}', '${SECRET}')`, readable: ['JSON path'] },
  },
}
