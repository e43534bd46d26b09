import 'jquery-scrollnav/classic';
import { typeOf } from './exact.js';

typeOf($('article').scrollNav({ speed: 'slow', topLinks: true })).is<JQuery>();
typeOf($('article').scrollNav('option', 'wrap')).is<boolean>();

// @ts-expect-error: a misspelt option
$('article').scrollNav({ sectons: 'h2' });
