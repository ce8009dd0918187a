// The entry of `faces.js`, which the loader fetches beside `core.js` if the page has a Faces form.
import { listenInPlaceOfMojarra, takeScriptedSubmit } from '../ajax/faces/mojarra.js';
import { isNamingContainer, resolveRelativeIds } from '../ajax/faces/naming.js';
import { facesSupport, upgrades } from './faces-support.js';

facesSupport.interceptors = [takeScriptedSubmit, resolveRelativeIds];
facesSupport.isNamingContainer = isNamingContainer;
facesSupport.listen = listenInPlaceOfMojarra;
for (const upgrade of upgrades) upgrade();
