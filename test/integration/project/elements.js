import 'tab-host';
