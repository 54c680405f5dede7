<?xml version="1.0" encoding="utf-8"?>
<!-- `cargo xtask android` adds the version and the API levels. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="org.immunopolis.game">

    <uses-permission android:name="android.permission.VIBRATE" />
    <uses-feature android:glEsVersion="0x00020000" android:required="true" />
    <uses-feature android:name="android.hardware.sensor.accelerometer" android:required="false" />
    <uses-feature android:name="android.hardware.screen.portrait" android:required="false" />

    <application
        android:allowBackup="true"
        android:appCategory="game"
        android:extractNativeLibs="true"
        android:icon="@mipmap/icon"
        android:label="Immunopolis"
        android:theme="@style/Game">

        <!-- The game follows every change by itself, so none is a reason to recreate it. -->
        <activity
            android:name=".GameActivity"
            android:configChanges="colorMode|density|fontScale|keyboard|keyboardHidden|layoutDirection|locale|mcc|mnc|navigation|orientation|screenLayout|screenSize|smallestScreenSize|touchscreen|uiMode"
            android:exported="true"
            android:launchMode="singleTask"
            android:screenOrientation="userPortrait">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>

        <provider
            android:name=".ExportProvider"
            android:authorities="org.immunopolis.game.exports"
            android:exported="false"
            android:grantUriPermissions="true" />
    </application>
</manifest>
