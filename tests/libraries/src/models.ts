// The table `users`, as each mapper is told of it.
import { EntitySchema as MikroSchema } from '@mikro-orm/postgresql'
import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import { DataTypes, type Sequelize } from 'sequelize'
import { EntitySchema } from 'typeorm'

const COLUMNS = ['email', 'digest', 'invite', 'device', 'team']
const columnsOf = (make: () => unknown) => Object.fromEntries(COLUMNS.map((name) => [name, make()]))

export const drizzleUsers = pgTable('users', { ...columnsOf(text), age: integer() })

export const typeormUsers = () =>
  new EntitySchema({
    name: 'users',
    columns: {
      id: { type: Number, primary: true, generated: true },
      age: { type: Number },
      ...columnsOf(() => ({ type: String })),
    },
  })

export const mikroUsers = new MikroSchema({
  name: 'Users',
  properties: {
    id: { type: 'number', primary: true },
    age: { type: 'number', nullable: true },
    ...columnsOf(() => ({ type: 'string', nullable: true })),
  },
})

export const sequelizeUsers = (sequelize: Sequelize) =>
  sequelize.define(
    'users',
    { ...columnsOf(() => DataTypes.TEXT), age: DataTypes.INTEGER },
    { timestamps: false },
  )
