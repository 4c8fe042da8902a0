import core from './core.mjs';
import github from './github.mjs';
import material from './material.mjs';
import spectrum from './spectrum.mjs';
import tabHost from './tab-host.mjs';
import vaadin from './vaadin.mjs';
import webAwesome from './web-awesome.mjs';

export const ours = tabHost;

export const entrants = [tabHost, core, material, spectrum, vaadin, webAwesome, github];

export const isStyledPeer = (entrant) => !!entrant.package && !entrant.isUnstyled;
