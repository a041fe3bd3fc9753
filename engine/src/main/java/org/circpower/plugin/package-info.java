/**
 * What users implement to put their own test or model into a study. See docs/reference/plugins.md.
 */
@NullMarked
package org.circpower.plugin;

import org.jspecify.annotations.NullMarked;
