import Ajv from 'ajv'
import { IsIn, Matches, MinLength, ValidateNested, validateOrReject } from 'class-validator'
import Joi from 'joi'
import mongoose from 'mongoose'
import { DataTypes, Sequelize } from 'sequelize'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'

export interface Validator {
  name: string
  /** Rejects the secret as a `password`, and `platinum` as a `plan`. */
  reject(password: string): unknown
  readable: string[]
  /** Its text alone does not tell which part is the value, or whose it is. */
  needsFields?: boolean
}

const plan = 'platinum'
const everyFault = { abortEarly: false }

function document(fields: object, values: object) {
  const schema = new mongoose.Schema({ ...fields, plan: { type: String, enum: ['free'] } })
  return new (new mongoose.Mongoose().model('User', schema))({ ...values, plan })
}

function decorated(rules: Record<string, PropertyDecorator>, values: object): object {
  class Form {}
  for (const [key, rule] of Object.entries(rules)) rule(Form.prototype, key)
  return Object.assign(new Form(), values)
}

function viaAjv(properties: object, data: object, options = {}) {
  const schema = {
    $async: true,
    type: 'object',
    properties: { ...properties, plan: { enum: ['free'] } },
  }
  return new Ajv({ allErrors: true, verbose: true, ...options }).compile(schema)({ ...data, plan })
}

const viaJoi = (keys: object, values: object) =>
  Joi.object({ ...keys, plan: Joi.valid('free') }).validateAsync({ ...values, plan }, everyFault)

/** A validator joins with one row. */
export const VALIDATORS: Validator[] = [
  {
    name: 'Mongoose, a length',
    reject: (password) =>
      document({ password: { type: String, minLength: 40 } }, { password }).validate(),
    readable: ['shorter than the minimum allowed length (40)', plan],
  },
  {
    name: 'Mongoose, an enum in a subdocument',
    reject: (password) =>
      document(
        { login: new mongoose.Schema({ password: { type: String, enum: ['a'] } }) },
        { login: { password } },
      ).validate(),
    readable: ['is not a valid enum value for path `password`', plan],
  },
  {
    name: 'Mongoose, a message of its own',
    needsFields: true,
    reject: (password) =>
      document(
        {
          password: {
            type: String,
            validate: { validator: () => false, message: '{VALUE} is too weak' },
          },
        },
        { password },
      ).validate(),
    readable: ['is too weak', plan],
  },
  {
    name: 'Mongoose, a cast',
    reject: (password) =>
      document({ password: String }, { password: { typed: password } }).validate(),
    readable: ['Cast to string failed', 'at path "password"', plan],
  },
  {
    name: 'Mongoose, a cast in a list',
    reject: (password) => document({ tokens: [Number] }, { tokens: [password] }).validate(),
    readable: ['Cast to [Number] failed', plan],
  },
  {
    name: 'Mongoose, a cast of the parent',
    reject: (password) => document({ login: String }, { login: { password } }).validate(),
    readable: ['at path "login"', plan],
  },
  {
    name: 'Mongoose, a cast in a filter',
    reject: (password) =>
      new mongoose.Mongoose()
        .model('User', { pin: Number } as never)
        .findOne({ pin: password })
        .cast(),
    readable: ['Cast to Number failed', 'at path "pin"'],
  },
  {
    name: 'Joi, a pattern',
    reject: (password) => viaJoi({ password: Joi.string().pattern(/^\d+$/) }, { password }),
    readable: ['fails to match the required pattern', plan],
  },
  {
    name: 'Joi, a label',
    needsFields: true,
    reject: (password) =>
      viaJoi({ password: Joi.string().pattern(/^\d+$/).label('Your phrase') }, { password }),
    readable: ['Your phrase', plan],
  },
  {
    name: 'Joi, a message of its own',
    needsFields: true,
    reject: (password) =>
      viaJoi({ password: Joi.string().min(40).message('{#value} is too weak') }, { password }),
    readable: ['is too weak', plan],
  },
  {
    name: 'Joi, a repeat in a list',
    reject: (password) =>
      viaJoi({ tokens: Joi.array().unique() }, { tokens: [password, password] }),
    readable: ['contains a duplicate value', plan],
  },
  {
    name: 'Joi, alternatives',
    reject: (password) =>
      viaJoi({ password: [Joi.string().pattern(/^\d+$/), Joi.string().min(40)] }, { password }),
    readable: ['does not match any of the allowed types', plan],
  },
  {
    name: 'Joi, a confirmation',
    needsFields: true,
    reject: (password) =>
      viaJoi(
        { password: Joi.string(), again: Joi.valid(Joi.ref('password')) },
        { password: 'other', again: password },
      ),
    readable: ['"again" must be [ref:password]', plan],
  },
  {
    name: 'Joi, an assertion',
    reject: (password) =>
      Joi.assert(
        { password, plan },
        Joi.object({ password: Joi.string().min(40), plan: Joi.valid('free') }),
        everyFault,
      ),
    readable: ['length must be at least 40', plan],
  },
  {
    name: 'Joi, a value by itself',
    reject: (password) => Joi.string().min(40).label('password').validateAsync(password),
    readable: ['length must be at least 40'],
  },
  {
    name: 'Zod, with its input',
    reject: (password) =>
      z
        .object({ password: z.string().min(40), plan: z.enum(['free']) })
        .parse({ password, plan }, { reportInput: true }),
    readable: ['too_small', plan],
  },
  {
    name: 'Zod, a union',
    reject: (password) =>
      z
        .object({ password: z.union([z.number(), z.null()]) })
        .parse({ password }, { reportInput: true }),
    readable: ['invalid_union'],
  },
  {
    name: 'Zod, a message of its own',
    reject: (password) =>
      z
        .object({ password: z.string().min(40, { error: ({ input }) => `${input} is too weak` }) })
        .parse({ password }, { reportInput: true }),
    readable: ['is too weak'],
  },
  {
    name: 'Zod 3, an enum',
    reject: (password) =>
      z3.object({ password: z3.enum(['a']), plan: z3.enum(['free']) }).parse({ password, plan }),
    readable: ['Invalid enum value', plan],
  },
  {
    name: 'Zod 3, a literal',
    reject: (password) => z3.object({ apiKey: z3.literal('a') }).parse({ apiKey: password }),
    readable: ['invalid_literal'],
  },
  {
    name: 'class-validator',
    reject: (password) =>
      validateOrReject(
        decorated({ password: MinLength(40), plan: IsIn(['free']) }, { password, plan }),
      ),
    readable: ['must be longer than or equal to 40', plan],
  },
  {
    name: 'class-validator, nested, with a message of its own',
    reject: (password) =>
      validateOrReject(
        decorated(
          { login: ValidateNested() },
          {
            login: decorated(
              { password: Matches(/^\d+$/, { message: '$value is too weak' }) },
              { password },
            ),
          },
        ),
      ),
    readable: ['is too weak'],
  },
  {
    name: 'Ajv',
    reject: (password) => viaAjv({ password: { type: 'string', minLength: 40 } }, { password }),
    readable: ['must NOT have fewer than 40 characters', plan],
  },
  {
    name: 'Ajv, an item of a list',
    reject: (password) =>
      viaAjv({ tokens: { type: 'array', items: { type: 'number' } } }, { tokens: [password] }),
    readable: ['/tokens/0', 'must be number', plan],
  },
  {
    name: 'Ajv, a confirmation',
    reject: (password) =>
      viaAjv(
        { again: { const: { $data: '1/password' } } },
        { password, again: 'other' },
        { $data: true },
      ),
    readable: ['must be equal to constant', plan],
  },
  {
    name: 'Sequelize',
    reject: (password) =>
      new Sequelize({ dialect: 'postgres' })
        .define('user', {
          password: { type: DataTypes.TEXT, validate: { len: [40, 80] } },
          plan: { type: DataTypes.TEXT, validate: { isIn: [['free']] } },
        })
        .build({ password, plan })
        .validate(),
    readable: ['Validation len on password failed', plan],
  },
]
