/** What is known of each publisher's files, recognised by their content. */
package org.flexfolio.data.layout;
