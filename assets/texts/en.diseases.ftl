# The diseases' cards and quizzes. assets/data/campaign.toml names the sources of each.
# A question is followed by its right answer and two wrong ones; the game shuffles them.

disease-staph = Infected cut
    .germ = Staphylococcus
    .what = Staph bacteria can infect the skin, which turns red, swollen and sore. Sometimes they reach the blood.
    .how = They get in through a cut or a scratch, from a person or a surface that carries them.
    .defence = Keep hands and wounds clean.
    .question-1 =
        What kind of germ is staph?
        A bacterium
        A virus
        A worm
    .question-2 =
        How does staph usually get in?
        Through a cut or scratch
        Through a mosquito bite
        Through cold, damp air
    .question-3 =
        What best prevents a staph infection?
        Clean hands and wounds
        A warm scarf and gloves
        Plenty of fruit juice

disease-asthma = Asthma
    .germ = Pollen grain
    .what = A long-lasting disease in which the airways swell and narrow, so that less air reaches the lungs. Wheezing is a sign of it.
    .how = Sensitive airways react to such things as pollen, mould, cigarette smoke, cold air or a cold.
    .defence = One kind of medicine stops symptoms quickly. Another keeps them from coming.
    .question-1 =
        What happens to the airways in asthma?
        They get narrower
        They get wider
        They get longer
    .question-2 =
        Which of these can set off asthma?
        Cigarette smoke
        Drinking water
        Reading in dim light
    .question-3 =
        Which is a sign of asthma?
        Wheezing
        Yellow eyes
        Toothache

disease-food-poisoning = Food poisoning
    .germ = Kitchen bacterium
    .what = An upset stomach, with cramps, vomiting or diarrhoea. Bacteria are a common cause; so are viruses and parasites.
    .how = The germs come in food: raw meat, unwashed produce, or a dish left out for more than two hours.
    .defence = Wash hands and produce, and keep raw meat apart, as germs move between foods. Cooking well kills them. Chill quickly.
    .question-1 =
        What kills the germs in raw food?
        Cooking it well
        Slicing it thinly
        Adding pepper
    .question-2 =
        Food left out of the fridge gets risky after…
        Two hours
        Two days
        Two weeks
    .question-3 =
        Why keep raw meat apart from salad?
        Germs move between foods
        The salad would wilt
        The meat would dry out

disease-migraine = Migraine
    .germ = Brainstorm
    .what = Attacks of throbbing headache, often on one side, in which light and sound are hard to bear. Some people first see zigzag lines.
    .how = It is linked to genes that steer some brain cells. Stress, or too little food or sleep, can set off an attack.
    .defence = Medicines can prevent or ease attacks, and relieving stress helps many people.
    .question-1 =
        What can set off a migraine?
        Too little sleep
        A tick bite
        Dirty water
    .question-2 =
        What is hard to bear during a migraine?
        Light and sound
        Darkness and quiet
        Soft pillows
    .question-3 =
        What do some people see before an attack?
        Zigzag lines
        Their own veins
        Further than usual

disease-sepsis = Sepsis
    .germ = Superbug
    .what = The body’s response to an infection runs wild and harms its own organs. It can be deadly.
    .how = It grows out of another infection, caught in daily life or in hospital. Germs that resist antibiotics make it worse.
    .defence = Prevent infections, and recognise and treat sepsis early.
    .question-1 =
        What harms the organs in sepsis?
        The body’s own response
        A shortage of sugar
        Too much oxygen
    .question-2 =
        What does sepsis begin with?
        An infection
        A bad dream
        A growth spurt
    .question-3 =
        What makes sepsis harder to treat?
        Germs that resist drugs
        Finding it early
        Washing hands

disease-flu = Flu
    .germ = Influenza virus
    .what = A viral infection of the airways. Fever, aches and a cough come on suddenly, and are worse than a cold’s.
    .how = The viruses travel through the air and enter by the nose or mouth.
    .defence = A vaccine each year is the main defence. Washing hands helps too.
    .question-1 =
        What causes flu?
        Viruses
        Bacteria
        Wet hair
    .question-2 =
        How often is the flu vaccine given?
        Every year
        Once in a lifetime
        Every week
    .question-3 =
        How does flu differ from a cold?
        It is sudden and worse
        It never brings a fever
        It cannot be passed on

disease-alcohol = Alcohol harm
    .germ = Alcohol molecule
    .what = Heavy drinking can damage the liver, the brain and other organs, and raises the risk of some cancers.
    .how = The more alcohol, the more harm. Some people become dependent, and find it hard to stop.
    .defence = Drinking less, and not at all in pregnancy, when it can harm the baby. Counselling, support groups and medicines help people stop.
    .question-1 =
        Which organ can heavy drinking damage?
        The liver
        The appendix
        The tonsils
    .question-2 =
        Drinking in pregnancy…
        Can harm the baby
        Makes the baby stronger
        Never reaches the baby
    .question-3 =
        Heavy drinking raises the risk of…
        Some cancers
        Malaria
        Hay fever

disease-sclerosis = Multiple sclerosis
    .germ = Frayed nerve
    .what = Myelin, the sheath round nerve cells, is damaged, so messages between brain and body are slowed or blocked.
    .how = It often begins between 20 and 40. The cause is not known: the immune system may be attacking healthy cells by mistake.
    .defence = There is no cure, but medicines may slow it down, and physical therapy may help.
    .question-1 =
        What does multiple sclerosis damage?
        The sheath round nerves
        The enamel on teeth
        The lining of the gut
    .question-2 =
        When does it often begin?
        Between 20 and 40
        In the first year of life
        After the age of 80
    .question-3 =
        What may be doing the damage?
        The immune system
        A worm in the gut
        Too much exercise

disease-spotted-fever = Spotted fever
    .germ = Rickettsia
    .what = Rocky Mountain spotted fever is a bacterial disease with fever, headache and often a rash. Untreated, it can kill.
    .how = Through the bite of an infected tick. Ticks wait in tall grass, leaves and shrubs.
    .defence = Repellent, trousers tucked into socks, and a daily check for ticks.
    .question-1 =
        Whose bite spreads spotted fever?
        A tick’s
        A spider’s
        A snake’s
    .question-2 =
        Where do ticks wait?
        In tall grass
        In tap water
        In dry sand dunes
    .question-3 =
        What kind of germ causes spotted fever?
        A bacterium
        A fungus
        A virus

disease-valley-fever = Valley fever
    .germ = Coccidioides
    .what = A lung infection by a fungus that lives in dry soil. It is often mild, and may feel like flu.
    .how = People breathe in the spores with dust. It does not pass from person to person.
    .defence = The less soil dust that one breathes where the fungus lives, the lower the risk.
    .question-1 =
        What causes Valley fever?
        A fungus
        A virus
        A worm
    .question-2 =
        How do people catch it?
        By breathing in spores
        From a friend’s cough
        By swimming in lakes
    .question-3 =
        Where does its germ live?
        In dry soil
        In sea water
        In cow’s milk

disease-cholesterol = High cholesterol
    .germ = Cholesterol blob
    .what = The body needs some of this waxy substance. Too much sticks to the arteries and can narrow or block them.
    .how = It runs in families, and rises with age, extra weight and a lot of fatty food. There are usually no signs, but a blood test finds it.
    .defence = More exercise, and more fruit and vegetables. Some people also need medicine.
    .question-1 =
        How is high cholesterol found?
        With a blood test
        With a thermometer
        By a rash on the arms
    .question-2 =
        Where does too much cholesterol stick?
        In the arteries
        In the hair
        In the airways
    .question-3 =
        What helps to lower it?
        Exercise and vegetables
        Fried food and butter
        Sitting still for longer

disease-alzheimers = Alzheimer’s
    .germ = Brain tangle
    .what = The commonest form of dementia in older people. It harms recent memory early on, and slowly thought and language too.
    .how = It usually begins after 60. The risk grows with age, and if a relative has had it.
    .defence = No treatment stops it, but some medicines hold symptoms back for a time.
    .question-1 =
        What does Alzheimer’s harm early on?
        Recent memory
        The sense of touch
        Bone strength
    .question-2 =
        When does it usually begin?
        After the age of 60
        In the teenage years
        Soon after birth
    .question-3 =
        Alzheimer’s is a form of…
        Dementia
        Flu
        Allergy

disease-chagas = Chagas disease
    .germ = Trypanosome
    .what = A parasite common in Latin America. Untreated, it stays in the body and can later harm the heart and gut.
    .how = Mostly through the droppings of blood-sucking kissing bugs. Also by food, by blood, or in pregnancy.
    .defence = Keep the bugs from biting, and food safe. Medicines work best early on.
    .question-1 =
        What spreads Chagas disease?
        Kissing bugs
        Honey bees
        House cats
    .question-2 =
        Which organ can it harm years later?
        The heart
        The ear
        The skin
    .question-3 =
        What causes it?
        A parasite
        A virus
        A lack of iron

disease-hantavirus = Hantavirus
    .germ = Hantavirus
    .what = A rare but deadly infection. It begins with fever and aching muscles, and then makes breathing hard.
    .how = Mice and rats shed it in their urine, droppings and saliva, and people breathe it in.
    .defence = Keep rodents out of the house and away from it.
    .question-1 =
        Which animals carry hantavirus?
        Mice and rats
        Hens and ducks
        Frogs and toads
    .question-2 =
        How does it usually get into a person?
        It is breathed in
        Through sunburn
        By a mosquito bite
    .question-3 =
        What prevents it best?
        Keeping rodents away
        Taking antibiotics
        Boiling all milk

disease-worms = Intestinal worms
    .germ = Roundworm
    .what = Parasitic worms that live in the gut and hold back children’s nutrition and growth. About 1.5 billion people have them.
    .how = Their eggs leave in faeces and foul the soil where sanitation is poor, and from there food, water and hands.
    .defence = Good toilets, health education and regular deworming.
    .question-1 =
        Where do the worms’ eggs wait?
        In the soil
        In the clouds
        In boiled water
    .question-2 =
        About how many people have such worms?
        1.5 billion
        1.5 million
        15 thousand
    .question-3 =
        What keeps the eggs out of the soil?
        Good toilets
        Mosquito nets
        Sun cream

disease-zika = Zika
    .germ = Zika virus
    .what = Most people feel little or nothing. But in pregnancy the virus can harm the baby’s growing brain.
    .how = Mainly through mosquito bites. Also through sex, and from mother to baby.
    .defence = Repellent, clothes that cover arms and legs, and screens on doors and windows.
    .question-1 =
        What mainly spreads Zika?
        Mosquitoes
        Fleas
        Pigeons
    .question-2 =
        When is Zika most dangerous?
        In pregnancy
        In winter
        During sport
    .question-3 =
        How do most people with Zika feel?
        Not ill at all
        Too weak to stand
        Always thirsty

disease-dengue = Dengue
    .germ = Dengue virus
    .what = A virus of warm, wet places, which brings high fever and aching joints. Its severe form causes bleeding.
    .how = Through the bite of an infected mosquito, which bites by day. Outbreaks come in the rainy season.
    .defence = Control the mosquitoes, and avoid bites with repellent and covering clothes.
    .question-1 =
        When does the main dengue mosquito bite?
        By day
        Only at midnight
        Only in frost
    .question-2 =
        When do dengue outbreaks come?
        In the rainy season
        After snowfall
        At each full moon
    .question-3 =
        What causes dengue?
        A virus
        A bacterium
        A fungus

disease-tuberculosis = Tuberculosis
    .germ = Mycobacterium
    .what = A bacterial disease, usually of the lungs, with a cough that lasts for weeks, fever and loss of weight.
    .how = Through the air, when someone with TB of the lungs or throat coughs, sneezes or talks.
    .defence = Tests find it in those who were exposed, and a long course of several medicines usually cures it.
    .question-1 =
        How does tuberculosis spread?
        Through the air
        Through tick bites
        Through door handles
    .question-2 =
        Which organ does it usually attack?
        The lungs
        The stomach
        The eyes
    .question-3 =
        What usually cures it?
        A long course of medicines
        A single tablet
        A week of rest in bed

disease-hepatitis-b = Hepatitis B
    .germ = Hepatitis B virus
    .what = A virus that inflames the liver. If it stays, it can lead to scarring, liver failure or cancer.
    .how = Through blood and other body fluids, and from mother to baby at birth.
    .defence = There is a vaccine, which is meant for every baby.
    .question-1 =
        Which organ does hepatitis inflame?
        The liver
        The brain
        The heart
    .question-2 =
        How does hepatitis B spread?
        In blood and body fluids
        In dust and dry soil
        In coughs and sneezes
    .question-3 =
        What protects against hepatitis B?
        A vaccine
        An antibiotic
        A mosquito net

disease-polio = Polio
    .germ = Poliovirus
    .what = A virus that multiplies in the gut and can invade the nerves, leaving a few people paralysed for good. It mostly strikes children under five.
    .how = Mostly through traces of faeces, from person to person or in water and food.
    .defence = The vaccine, which has wiped polio out of most countries.
    .question-1 =
        What can polio do to the body?
        Paralyse it
        Turn it yellow
        Make it grow faster
    .question-2 =
        What has wiped polio out of most countries?
        A vaccine
        Antibiotics
        Mosquito nets
    .question-3 =
        Whom does polio mostly strike?
        Children under five
        People over eighty
        Long-distance runners

disease-malaria = Malaria
    .germ = Plasmodium
    .what = A parasite that brings fever and chills, and can kill. It weighs most on young children in Africa.
    .how = Through infected Anopheles mosquitoes, which bite mainly between dusk and dawn.
    .defence = Treated bed nets, spraying indoors, and preventive medicines.
    .question-1 =
        What causes malaria?
        A parasite
        Bad air
        A virus
    .question-2 =
        When do malaria mosquitoes mostly bite?
        From dusk to dawn
        Around midday
        Only while it rains
    .question-3 =
        What protects a sleeper from malaria?
        A treated net
        An open window
        A thick pillow

disease-pneumonia = Pneumonia
    .germ = Pneumococcus
    .what = An infection of one or both lungs. Babies and older people are most at risk.
    .how = Bacteria, viruses or fungi get into the lungs. It may follow a cold or the flu.
    .defence = Vaccines, washing hands often, and not smoking. Antibiotics help if the cause is a bacterium.
    .question-1 =
        What does pneumonia infect?
        The lungs
        The kidneys
        The joints
    .question-2 =
        Antibiotics help if the cause is…
        A bacterium
        A virus
        A fungus
    .question-3 =
        Who is most at risk?
        Babies and older people
        Teenagers and students
        Swimmers and divers

disease-cholera = Cholera
    .germ = Vibrio
    .what = A bacterial diarrhoea. It is often mild, but the body can lose too much water within hours.
    .how = In water or food fouled by faeces, where sanitation is poor or after a disaster.
    .defence = Treated water and good sanitation. Replacing fluid and salts saves those who are ill.
    .question-1 =
        What usually carries cholera?
        Dirty water
        Mosquitoes
        Cold wind
    .question-2 =
        What is the great danger in cholera?
        Losing too much water
        Losing one’s hearing
        Breaking bones easily
    .question-3 =
        What does a person with cholera need most?
        Fluid and salts
        Strong coffee
        A dry diet

disease-meningitis = Meningitis
    .germ = Meningococcus
    .what = The thin tissue round the brain and spinal cord is inflamed. Signs are sudden fever, a bad headache and a stiff neck.
    .how = Viruses or bacteria enter by the nose or mouth and travel to the brain. The bacterial kind can be deadly.
    .defence = Vaccines prevent some of the bacterial kinds, and early treatment saves lives.
    .question-1 =
        Meningitis inflames the tissue round…
        The brain
        The heart
        The knee
    .question-2 =
        Which is a sign of meningitis?
        A stiff neck
        Itchy feet
        Brittle nails
    .question-3 =
        What prevents some kinds of it?
        Vaccines
        Sunglasses
        Vitamin sweets

disease-hiv = HIV
    .germ = HIV
    .what = A virus that attacks white blood cells and weakens the immune system. Untreated, it can lead to AIDS.
    .how = Through unprotected sex, blood and shared needles, or from mother to baby. Never by hugs, kisses or sharing food.
    .defence = Antiretroviral medicines both treat it and prevent it. A blood test finds it.
    .question-1 =
        What does HIV attack?
        White blood cells
        Bones and teeth
        Hair and nails
    .question-2 =
        Which of these cannot pass on HIV?
        A hug
        A shared needle
        Infected blood
    .question-3 =
        What can medicines do against HIV?
        Treat and prevent it
        Cure it within a week
        Nothing at all
