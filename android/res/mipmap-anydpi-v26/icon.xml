<?xml version="1.0" encoding="utf-8"?>
<!-- `cargo xtask android` draws the bitmaps from assets/icon.svg. -->
<adaptive-icon xmlns:android="http://schemas.android.com/apk/res/android">
    <background android:drawable="@color/night" />
    <foreground>
        <!-- A launcher shows the middle two thirds of a layer. This leaves a little to spare. -->
        <inset android:drawable="@mipmap/picture" android:inset="14%" />
    </foreground>
</adaptive-icon>
