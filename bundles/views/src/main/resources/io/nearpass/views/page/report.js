// Draws the events that a report holds.
import {fill} from './dom.js';
import {eventPage} from './event.js';

fill(document.querySelector('main'), JSON.parse(document.getElementById('events').textContent).map(sections =>
  eventPage(sections.explanation, {
    section: name => sections[name].failure ? Promise.reject(new Error(sections[name].failure)) : Promise.resolve(sections[name]),
  })));
