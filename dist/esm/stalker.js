import $ from 'jquery';
import { installStalker } from './plugins/stalker/index.js';

if ($?.fn)
    installStalker($);
