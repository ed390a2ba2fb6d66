// The installed providers, as bundles come and go.
import {call, get} from './api.js';
import {badge, card, html, table} from './dom.js';
import {button, heading, live} from './widgets.js';

const KINDS = {
  estimator: 'Pc estimators',
  covariance: 'Covariance models',
  correlation: 'Correlation models',
  detector: 'Close-approach detectors',
  anomaly: 'Anomaly detectors',
  propagation: 'Propagation adapters',
};

export async function providerList() {
  const status = provider => {
    if (provider.status !== 'available') return badge(provider.status === 'default' ? 'green' : 'yellow', provider.status);
    return provider.kind !== 'propagation' && button('Make default',
      () => call('PUT', `defaults/${provider.kind}`, {id: provider.id}).then(providers.refresh),
      {'aria-label': `Make ${provider.id} the default ${provider.kind}`});
  };
  const providers = await live(() => get('providers'), all => html('div', {class: 'stack providers'},
    Object.entries(KINDS).map(([kind, title]) => card(title, table([
      ['Id', provider => html('strong', {}, provider.id)],
      ['Status', status],
      ['Description', provider => provider.description, 'wide'],
      ['Bundle', provider => provider.bundle, 'note number wide'],
      ['Version', provider => provider.version, 'note number']], all.items.filter(provider => provider.kind === kind))))), 1);
  return [
    heading('Providers', button('Assess all events again', async () => {
      await call('POST', 'reassessments');
      location.hash = '#/jobs';
    })),
    html('p', {class: 'notice plain'}, 'A new default applies to messages from now on. The standalone server forgets it when it stops; to keep it, put it in etc/io.nearpass.engine.cfg.'),
    providers];
}
