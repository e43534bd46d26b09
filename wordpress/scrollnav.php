<?php
/**
 * Plugin Name: ScrollNav
 * Description: Gives posts and pages a table of contents that follows the reader.
 * Version: {{version}}
 * Requires at least: 5.0
 * Requires PHP: 7.0
 * License: MIT
 */

namespace ScrollNav;

defined('ABSPATH') || exit;

/** Options as the tag's attributes: `headlineText` becomes `data-headline-text`. */
function write_attributes(array $options): string
{
    $attributes = '';
    foreach ($options as $name => $value) {
        // A name cannot be escaped, so one that is no word is left out.
        if ($value === null || !preg_match('/^[a-z][a-zA-Z-]*$/D', $name)) {
            continue;
        }
        $attribute = 'data-' . strtolower(preg_replace('/[A-Z]/', '-$0', $name));
        $text = is_string($value) ? $value : wp_json_encode($value);
        // esc_attr() would pass `&amp;` through, and the reader would see `&`.
        $attributes .= sprintf(' %s="%s"', $attribute, htmlspecialchars($text, ENT_QUOTES));
    }
    return $attributes;
}

add_action('wp_enqueue_scripts', function () {
    $options = is_singular(['post', 'page']) ? apply_filters('scrollnav_options', []) : false;
    if (!is_array($options)) {
        return;
    }
    wp_enqueue_script('scrollnav', plugins_url('scrollnav-auto.min.js', __FILE__), [], '{{version}}');

    // WordPress can defer a script itself only since 6.3. The tag keeps what other plugins gave it.
    add_filter('script_loader_tag', function ($tag, $handle) use ($options) {
        if ($handle !== 'scrollnav') {
            return $tag;
        }
        return preg_replace_callback('/<script(?=[^>]*\ssrc=)/', function () use ($options) {
            return '<script defer' . write_attributes($options);
        }, $tag, 1);
    }, 10, 2);
});
