import Bugsnag, { Event } from '@snagline/bugsnag'
import express from '@snagline/bugsnag/plugin-express'
import { note, options } from './support.cjs'

Bugsnag.start(options({ plugins: [express] }))
note('plugin', [express.default === express, Object.keys(Bugsnag.getPlugin('express'))])
Bugsnag.notify(new Error('in a module'), (event) => void note('event', event instanceof Event))
