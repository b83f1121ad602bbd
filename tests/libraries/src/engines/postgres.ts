import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import { SECRET, SECRET_NUMBER } from '../secret'
import type { Engine } from './engine'

const SCHEMA = `
  create table teams (code text primary key);
  create table users (
    id serial primary key, email text not null, digest text, invite text unique, device uuid,
    age int check (age > 0), team text references teams
  );
  create type plan as enum ('free');
  create function screen() returns trigger language plpgsql as $$ begin
    if new.email = 'banned' then raise exception 'Nobody may use % again', new.digest; end if;
    return new;
  end $$;
  create trigger screen before insert on users for each row execute function screen();
  insert into users (email, invite) values ('first', '${SECRET}'), ('second', 'a) b''\n${SECRET}');
`
const email = 'ann'
const cast = (literal: string, type: string, ...readable: string[]) => ({
  sql: `select '${literal}'::${type}`,
  readable,
})

export const postgres: Engine = {
  async start() {
    const db = await PGlite.create()
    await db.exec(SCHEMA)
    const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 20 })
    await server.start()
    const url = `postgres://postgres@${server.getServerConn()}/postgres`
    return { url, stop: () => server.stop().then(() => db.close()) }
  },
  echoes: 'a value of the wrong form',
  refusals: {
    'a failed check': {
      row: { email, digest: SECRET, age: -1 },
      readable: ['users_age_check'],
      code: '23514',
    },
    'a duplicate': { row: { email, invite: SECRET }, readable: ['invite'], code: '23505' },
    'a duplicate with a bracket, a quote and a line break': {
      row: { email, invite: `a) b'\n${SECRET}` },
      readable: ['invite'],
    },
    'a missing parent': {
      row: { email, team: SECRET },
      readable: ['users_team_fkey'],
      code: '23503',
    },
    'a value of the wrong form': {
      row: { email, device: `say "a" ${SECRET}` },
      readable: ['invalid input syntax for type uuid'],
      code: '22P02',
    },
    "a trigger's own message": {
      row: { email: 'banned', digest: SECRET },
      readable: ['Nobody may use'],
      needsValues: true,
    },
    'a null beside literals': {
      sql: `insert into users (email, digest, invite, team) values (null, E'it\\'s ${SECRET}', $x$'${SECRET}$x$, 'C:\\')`,
      readable: ['null value in column "email" of relation "users"'],
      code: '23502',
    },
    'a number out of range': {
      sql: `update users set age = '${SECRET_NUMBER}' where id <> ${SECRET_NUMBER}`,
      readable: ['is out of range for type integer'],
    },
    'a syntax error at a literal': {
      sql: `select id from users where email = 'a' '${SECRET}'`,
      readable: ['syntax error at or near'],
    },
    'an unclosed literal': {
      sql: `select id from users where email = '${SECRET}`,
      readable: ['unterminated quoted string'],
    },
    'broken JSON': cast(`{"a": ${SECRET}}`, 'jsonb', 'invalid input syntax for type json'),
    'JSON without a comma': cast(`["a" "${SECRET}"]`, 'json', 'invalid input syntax for type json'),
    'a broken array': cast(SECRET, 'text[]', 'malformed array literal'),
    'a value outside an enum': cast(SECRET, 'plan', 'invalid input value for enum plan'),
    'a time zone': cast(`2020-01-01 10:00 a/${SECRET}`, 'timestamptz', 'not recognized'),
    'a search': cast(`a ${SECRET}`, 'tsquery', 'syntax error in tsquery'),
    'a statement inside a block': {
      sql: `do $$ begin insert into users (digest) values ('${SECRET}'); end $$`,
      readable: ['violates not-null constraint'],
    },
  },
}
